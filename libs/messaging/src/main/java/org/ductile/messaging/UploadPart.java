package org.ductile.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;

/** A file's place among those that are sent together, on one partition of record-files, as its headers give it. */
public record UploadPart(String upload, boolean last) {
    private static final String UPLOAD = "ductile-upload";
    private static final String LAST = "ductile-upload-last";

    /** A file without them is an upload of its own, whose name is empty. */
    public static UploadPart of(Headers headers) {
        Header upload = headers.lastHeader(UPLOAD);
        return upload == null || upload.value() == null || upload.value().length == 0
                ? new UploadPart("", true)
                : new UploadPart(new String(upload.value(), UTF_8), headers.lastHeader(LAST) != null);
    }

    Header[] headers() {
        Header name = new RecordHeader(UPLOAD, upload.getBytes(UTF_8));
        return last ? new Header[] {name, new RecordHeader(LAST, new byte[0])} : new Header[] {name};
    }
}
