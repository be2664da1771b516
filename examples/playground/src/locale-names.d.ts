declare module "virtual:locale-names" {
  const names: Record<string, readonly [english: string, own: string]>;
  export default names;
}
