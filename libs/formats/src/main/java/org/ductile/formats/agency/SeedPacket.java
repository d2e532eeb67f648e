package org.ductile.formats.agency;

import edu.iris.dmc.seedcodec.CodecException;
import edu.sc.seis.seisFile.mseed.Blockette1000;
import edu.sc.seis.seisFile.mseed.Btime;
import edu.sc.seis.seisFile.mseed.DataHeader;
import edu.sc.seis.seisFile.mseed.DataRecord;
import edu.sc.seis.seisFile.mseed.SeedFormatException;
import edu.sc.seis.seisFile.mseed.SeedRecord;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;

/**
 * One data record of a miniSEED file (SEED manual 2.4, chapter 8), parsed by seisFile.
 *
 * @param offset where it starts in the file, bytes
 * @param id network, station, location and channel, joined by dots
 * @param rate samples a second
 */
record SeedPacket(int offset, String id, Instant start, double rate, int count, DataRecord data) {
    static final int FIXED_HEADER_BYTES = 48;

    private static final int MIN_LENGTH_POWER = 7;
    private static final int MAX_LENGTH_POWER = 16;
    private static final int BLANK_BYTES = 1 << MIN_LENGTH_POWER;
    private static final int INT_16 = 1;
    private static final int STEIM_1 = 10;
    private static final int STEIM_2 = 11;

    /** Integers of 16 and 32 bits, floats of 32 and 64, and Steim's two compressions. */
    private static final Set<Integer> ENCODINGS = Set.of(INT_16, 3, 4, 5, STEIM_1, STEIM_2);

    private static final int TIME_CORRECTED_FLAG = 2;

    /** Whether a data record's sequence number and quality code are at an offset. */
    static boolean startsAt(byte[] bytes, int offset) {
        return bytes.length - offset >= 8
                && new String(bytes, offset, 8, StandardCharsets.ISO_8859_1).matches("[0-9 \\x00]{6}[DRQM][ \\x00]");
    }

    /** The records that hold a time series, in file order; their samples are not decoded yet. */
    static List<SeedPacket> all(byte[] bytes) {
        List<SeedPacket> packets = new ArrayList<>();
        int offset = 0;
        while (offset < bytes.length) {
            if (!startsAt(bytes, offset) && isPadding(bytes, offset)) {
                offset += BLANK_BYTES;
                continue;
            }
            int length = length(bytes, offset);
            SeedPacket packet = parse(Arrays.copyOfRange(bytes, offset, offset + length), offset);
            if (packet.count > 0 && packet.rate != 0) {
                packets.add(packet);
            }
            offset += length;
        }
        return packets;
    }

    double[] samples() {
        double[] samples;
        Blockette1000 layout;
        try {
            layout = (Blockette1000) data.getUniqueBlockette(1000);
            if (!ENCODINGS.contains((int) layout.getEncodingFormat())) {
                throw fault(offset, "is in encoding " + layout.getEncodingFormat() + ", which is not read");
            }
            samples = layout.getEncodingFormat() == INT_16
                    ? shorts(layout)
                    : data.decompress().getAsDouble();
        } catch (InvalidInputException e) {
            throw e;
        } catch (SeedFormatException | CodecException | RuntimeException e) {
            throw fault(offset, "has samples that cannot be decoded");
        }
        if (samples.length != count) {
            throw fault(offset, "announces " + count + " samples but holds " + samples.length);
        }
        if (layout.getEncodingFormat() == STEIM_1 || layout.getEncodingFormat() == STEIM_2) {
            // Steim's first frame repeats the last sample, as a check on the sum of the differences.
            int last = payload(layout).getInt(8);
            if (samples[count - 1] != last) {
                throw fault(
                        offset,
                        "is damaged: its last sample is " + (long) samples[count - 1] + " but should be " + last);
            }
        }
        return samples;
    }

    /** seedCodec 1.2.0 ignores the byte order of 16-bit integers. */
    private double[] shorts(Blockette1000 layout) {
        ByteBuffer payload = payload(layout);
        return IntStream.range(0, count)
                .mapToDouble(i -> payload.getShort(Short.BYTES * i))
                .toArray();
    }

    private ByteBuffer payload(Blockette1000 layout) {
        return ByteBuffer.wrap(data.getData())
                .order(layout.isLittleEndian() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private static boolean isPadding(byte[] bytes, int offset) {
        String block =
                new String(bytes, offset, Math.min(BLANK_BYTES, bytes.length - offset), StandardCharsets.ISO_8859_1);
        return block.matches("(?:\\d{6})?[\\s\\x00]+");
    }

    /** The length in blockette 1000, checked here because seisFile allocates whatever a record announces. */
    static int length(byte[] bytes, int offset) {
        ByteBuffer rest = ByteBuffer.wrap(bytes, offset, bytes.length - offset).slice();
        if (rest.limit() < BLANK_BYTES) {
            throw fault(offset, "has only " + rest.limit() + " bytes; the file was cut short");
        }
        if (!startsAt(bytes, offset)) {
            throw fault(offset, "is not a data record");
        }
        rest.order(Btime.shouldSwapBytes(bytes, offset + 20) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int previous = FIXED_HEADER_BYTES - 1;
        int at = Short.toUnsignedInt(rest.getShort(46));
        while (at > previous && at + 8 <= rest.limit()) {
            if (rest.getShort(at) == 1000) {
                int power = rest.get(at + 6);
                if (power < MIN_LENGTH_POWER || power > MAX_LENGTH_POWER) {
                    throw fault(offset, "announces an impossible length of 2^" + power + " bytes");
                }
                if (1 << power > rest.limit()) {
                    throw fault(
                            offset,
                            "has " + rest.limit() + " of its " + (1 << power) + " bytes; the file was cut short");
                }
                return 1 << power;
            }
            previous = at;
            at = Short.toUnsignedInt(rest.getShort(at + 2));
        }
        throw fault(offset, "has no blockette 1000 to give its length and encoding");
    }

    private static SeedPacket parse(byte[] bytes, int offset) {
        // SEED allows blanks and NULs in the sequence number and after the quality code; seisFile does not.
        Arrays.fill(bytes, 0, 6, (byte) '0');
        bytes[7] = ' ';
        DataRecord data;
        Double rate;
        try {
            data = (DataRecord) SeedRecord.read(bytes);
            rate = data.getHeader().getSampleRateFactor() == 0
                    ? Double.valueOf(0)
                    : NumberLayouts.parse(Float.toString(data.getSampleRate()));
        } catch (IOException | SeedFormatException | RuntimeException e) {
            throw fault(offset, "has a damaged header");
        }
        DataHeader header = data.getHeader();
        Btime time = header.getStartBtime();
        double correction =
                (header.getActivityFlags() & TIME_CORRECTED_FLAG) == 0 ? header.getTimeCorrection() / 1e4 : 0;
        Instant start = Times.plus(
                Times.ofDayOfYear(time.year, time.jday, time.hour, time.min, time.sec + time.tenthMilli / 1e4),
                correction);
        if (start == null || rate == null || rate < 0) {
            throw fault(offset, "has an impossible start time or sampling rate");
        }
        String id = Stream.of(
                        header.getNetworkCode(),
                        header.getStationIdentifier(),
                        header.getLocationIdentifier(),
                        header.getChannelIdentifier())
                .map(StationXml::code)
                .collect(Collectors.joining("."));
        return new SeedPacket(offset, id, start, rate, header.getNumSamples(), data);
    }

    private static InvalidInputException fault(int offset, String cause) {
        return new InvalidInputException("the miniSEED record at byte " + offset + " " + cause);
    }
}
