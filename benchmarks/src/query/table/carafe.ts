export { table } from '@carafe/store/table'
