/** The build turns such an import into the text of that module's own bundle. */
declare module "*?bundled" {
  const source: string;
  export default source;
}
