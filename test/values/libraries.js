import { requireTool } from "../../scripts/install.js";

const require = requireTool("values");

export const { Timestamp: FirestoreTimestamp } = require("@firebase/firestore");
export const protobuf1 = require("protobuf-es-1");
export const protobuf2 = { ...require("@bufbuild/protobuf"), ...require("@bufbuild/protobuf/wkt") };
export const luxon = require("luxon");
export const oldLuxons = [require("luxon-1"), require("luxon-3.0")];
export const { TZDate } = require("@date-fns/tz");
export const moment = require("moment-timezone");
export const internationalized = require("@internationalized/date");
export const dayjs = require("dayjs");
for (const plugin of ["duration", "utc"]) dayjs.extend(require(`dayjs/plugin/${plugin}`));

const pg = require("pg");
/** What `pg` makes of an interval's text. */
export const pgInterval = pg.types.getTypeParser(pg.types.builtins.INTERVAL);

const protobufJs = require("protobufjs");
const root = protobufJs.loadSync(["google/protobuf/timestamp.proto", "google/protobuf/duration.proto"]);

/** A message of protobuf.js, as it comes off the wire. */
export function protobufJsMessage(name, fields) {
  const type = root.lookupType(name);
  return type.decode(type.encode(type.fromObject(fields)).finish());
}

/** A message as a gRPC handler gets it. */
export function grpcMessage(name, fields, options) {
  const service = { methods: { Get: { requestType: name, responseType: name } } };
  const json = { nested: { ...root.toJSON().nested.google.nested.protobuf.nested, Service: service } };
  const { Get } = require("@grpc/proto-loader").fromJSON(json, options).Service;
  return Get.requestDeserialize(Get.requestSerialize(fields));
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export const joda = require("@js-joda/core");
export const googleProtobuf = {
  ...require("google-protobuf/google/protobuf/duration_pb.js"),
  ...require("google-protobuf/google/protobuf/timestamp_pb.js"),
};
