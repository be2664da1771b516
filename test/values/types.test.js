import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { install } from "../../scripts/install.js";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

const PROGRAM = `
import type { Amount, DateInput, TimeZoneInput } from "cldr-duration";
import type { Timestamp as Firestore } from "@firebase/firestore";
import type * as v2 from "@bufbuild/protobuf/wkt";
import type * as v1 from "protobuf-es-1";
import type { CalendarDate, ZonedDateTime } from "@internationalized/date";
import type { DateTime, Duration } from "luxon";
import type moment from "moment-timezone";
import type { Dayjs } from "dayjs";

declare function value<Type>(): Type;

export const dates: DateInput[] = [
  value<Firestore>(), value<v1.Timestamp>(), value<v2.Timestamp>(), value<ZonedDateTime>(), value<DateTime>(),
  value<moment.Moment>(), value<Dayjs>(), value<Temporal.ZonedDateTime>(), value<Temporal.PlainDate>(), 1n,
  // @ts-expect-error
  value<v2.Duration>(),
  // @ts-expect-error
  value<Temporal.Duration>(),
  // @ts-expect-error
  value<CalendarDate>(),
  // @ts-expect-error
  { seconds: 90 },
];

export const amounts: Amount[] = [
  value<v1.Duration>(), value<v2.Duration>(), value<Duration>(), value<moment.Duration>(), value<Temporal.Duration>(), {},
  // @ts-expect-error
  value<Firestore>(),
  // @ts-expect-error
  value<v1.Timestamp>(),
  // @ts-expect-error
  value<v2.Timestamp>(),
];

export const zones: TimeZoneInput[] = [
  value<Temporal.ZonedDateTime>(), value<DateTime>(), value<moment.Moment>(),
  // @ts-expect-error
  value<Dayjs>(),
  // @ts-expect-error
  new Date(),
];
`;

test("the types admit each library's dates and durations, and not one for the other", () =>
  inTemporaryFolder((folder) => {
    const app = join(folder, "app");
    for (const path of [app, join(folder, "node_modules")]) mkdirSync(path);
    symlinkSync(install("tools/values"), join(app, "node_modules"), "junction");
    symlinkSync(fromRoot(), join(folder, "node_modules/cldr-duration"), "junction");
    writeFileSync(join(app, "app.ts"), PROGRAM);
    const flags =
      "--noEmit --strict --skipLibCheck --module preserve --target esnext --lib esnext,dom app.ts";
    const tsc = fromRoot("node_modules/typescript/bin/tsc");
    const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags.split(" ")], {
      cwd: app,
      encoding: "utf8",
    });
    expect([stdout, status]).toEqual(["", 0]);
  }));
