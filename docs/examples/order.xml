<Order id="A-1001">
  <Line><Price>19.99</Price><Qty>3</Qty></Line>
  <Line><Price>0.70</Price><Qty>1</Qty></Line>
</Order>
