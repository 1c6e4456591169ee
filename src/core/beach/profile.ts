/** The bed in m: x ascends shoreward and z is up, on the datum of the water levels. */
export interface Profile {
  x: number[];
  z: number[];
}
