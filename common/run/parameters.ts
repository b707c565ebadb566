/** A tunable value, declared once for `--set`, `--list-params` and the search. */
export interface Parameter {
  min: number;
  max: number;
  integer?: boolean;
  /** With "auto" the search chooses the value from the instance's features. */
  default: number | "auto";
  meaning: string;
}

export type Parameters = Record<string, Parameter>;

export type ParameterValues<Declared extends Parameters> = {
  [Name in keyof Declared]: Declared[Name]["default"] extends number ? number : number | undefined;
};
