/** What the parts of a new interface are called. The examples are for `key-value`. */
export interface Names {
  readonly name: string;
  /** `tclts-interface-key-value` */
  readonly npm: string;
  /** `keyValueInterface` */
  readonly definition: string;
  /** `KeyValue` */
  readonly type: string;
  /** `createKeyValue` */
  readonly factory: string;
}

export function namesFor(name: string): Names {
  const type = name.replace(/(?:^|[-_.])(.)/g, (_, first: string) => first.toUpperCase());
  return {
    name,
    npm: `tclts-interface-${name.toLowerCase()}`,
    definition: `${type[0].toLowerCase()}${type.slice(1)}Interface`,
    type,
    factory: `create${type}`,
  };
}
