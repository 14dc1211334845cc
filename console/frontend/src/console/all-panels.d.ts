// Provided by build.mjs.
declare module "all-panels";
