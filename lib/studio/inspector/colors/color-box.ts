  const input = make('input', { type: 'color', className: 'color-box', 'aria-label': label });
  input.value = hexOf(color);
  input.oninput = () => onChange(input.value);
  return input;
}
