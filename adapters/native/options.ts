/** How an adapter that calls a system library chooses what to test. */
export interface NativeOptions {
  /** The device's number, from 0, or a part of its name. The API's default or first device when absent. */
  device?: string | number;
  /** The library to load in place of the system's. */
  library?: string;
  /** Turns on the API's own checks, whose messages go to the backend's log. */
  debugLayer?: boolean;
}
