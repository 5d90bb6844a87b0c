export { mapper, MapperView } from '../../views/mapper/mapper';
export { mapperTexts } from '../../views/mapper/texts';
export * from '../mapping';
