package org.ductile.formats.agency;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Format;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;

/** miniSEED 2, with each channel's sensitivity from a StationXML file beside it. */
final class MiniSeed implements Format {
    private static final double RATE_TOLERANCE = 1e-4;

    @Override
    public boolean recognises(Source source) {
        byte[] bytes = source.bytes();
        // The hour of the start time is a control character, which tells the record from text that starts alike.
        boolean version2 = bytes.length >= SeedPacket.FIXED_HEADER_BYTES
                && SeedPacket.startsAt(bytes, 0)
                && bytes[24] >= 0
                && bytes[24] < 24
                && (bytes[22] == 0 || bytes[22] == 1 || bytes[23] == 0 || bytes[23] == 1);
        return version2 || isOtherSeed(bytes);
    }

    @Override
    public List<Trace> read(Source source) {
        if (isOtherSeed(source.bytes())) {
            throw new InvalidInputException(
                    "miniSEED 3 and full SEED volumes are not read; convert the file to miniSEED 2");
        }
        Map<String, List<SeedPacket>> channels = new LinkedHashMap<>();
        for (SeedPacket packet : SeedPacket.all(source.bytes())) {
            channels.computeIfAbsent(packet.id(), id -> new ArrayList<>()).add(packet);
        }
        if (channels.isEmpty()) {
            throw new InvalidInputException("the miniSEED file holds no samples");
        }
        StationXml inventory = new StationXml(source.companions(), channels.keySet());
        Map<String, ChannelEpoch> usable = new LinkedHashMap<>();
        List<String> causes = new ArrayList<>();
        channels.forEach((id, packets) -> {
            packets.sort(Comparator.comparing(SeedPacket::start));
            try {
                usable.put(id, inventory.accelerometer(id, packets.get(0).start()));
            } catch (InvalidInputException e) {
                causes.add(e.reason());
            }
        });
        List<Trace> traces = new ArrayList<>();
        usable.forEach((id, epoch) -> {
            List<SeedPacket> packets = channels.getOrDefault(id, List.of());
            traces.add(epoch.trace(packets.get(0).start(), 1 / packets.get(0).rate(), join(packets)));
        });
        return SkippedChannels.noted(traces, causes);
    }

    private static boolean isOtherSeed(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 11), StandardCharsets.ISO_8859_1)
                .matches("(?s)MS\\x03.*|000001V 0\\d\\d");
    }

    /** Joins records sorted by time. They may overlap where their samples agree. */
    private static double[] join(List<SeedPacket> packets) {
        int[] positions = positions(packets);
        int length = IntStream.range(0, positions.length)
                .map(i -> positions[i] + packets.get(i).count())
                .max()
                .orElse(0);
        double[] values = new double[NumberLayouts.sampleCount(length)];
        int filled = 0;
        for (int i = 0; i < positions.length; i++) {
            SeedPacket packet = packets.get(i);
            double[] samples = packet.samples();
            int shared = Math.min(filled - positions[i], samples.length);
            if (!Arrays.equals(samples, 0, shared, values, positions[i], positions[i] + shared)) {
                throw new InvalidInputException("channel " + packet.id()
                        + " has records that overlap with different samples at " + packet.start());
            }
            System.arraycopy(samples, 0, values, positions[i], samples.length);
            filled = Math.max(filled, positions[i] + samples.length);
        }
        return values;
    }

    /** Each record's first sample, placed from the record before so that a clock's slow drift is not a gap. */
    private static int[] positions(List<SeedPacket> packets) {
        double rate = packets.get(0).rate();
        int[] positions = new int[packets.size()];
        int end = packets.get(0).count();
        for (int i = 1; i < positions.length; i++) {
            SeedPacket packet = packets.get(i);
            if (Math.abs(packet.rate() / rate - 1) > RATE_TOLERANCE) {
                throw new InvalidInputException("channel " + packet.id() + " changes from " + rate + " to "
                        + packet.rate() + " samples a second at " + packet.start());
            }
            Duration after = Duration.between(packets.get(i - 1).start(), packet.start());
            double position = positions[i - 1] + Math.rint((after.toSeconds() + after.toNanosPart() / 1e9) * rate);
            if (position > end) {
                throw new InvalidInputException("channel " + packet.id() + " has a gap of " + Math.round(position - end)
                        + " samples before " + packet.start());
            }
            positions[i] = (int) position;
            end = NumberLayouts.sampleCount(Math.max(end, position + packet.count()));
        }
        return positions;
    }
}
