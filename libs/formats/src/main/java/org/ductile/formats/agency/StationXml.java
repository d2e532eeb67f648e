package org.ductile.formats.agency;

import java.io.StringReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.Header;
import org.ductile.formats.Source;
import org.ductile.formats.agency.StageGains.Stage;
import org.jspecify.annotations.Nullable;

/** What the FDSN StationXML files beside a record file say of its channels. No DTD or entity is resolved. */
final class StationXml {
    private static final int MAX_DEPTH = 32;

    private final List<ChannelEpoch> epochs = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private boolean found;

    /** Keeps the epochs of the wanted channels. A damaged file matters only if a channel is then missing. */
    StationXml(Map<String, byte[]> companions, Set<String> wanted) {
        List<String> stations =
                wanted.stream().map(id -> id.split("\\.", -1)[1]).distinct().toList();
        companions.forEach((name, bytes) -> {
            Source file = new Source(name, bytes, Map.of());
            if (!file.head().contains("FDSNStationXML")) {
                return;
            }
            found = true;
            try {
                if (stations.stream().anyMatch(file.text()::contains)) {
                    epochs.addAll(parse(file.text(), wanted));
                }
            } catch (XMLStreamException | RuntimeException e) {
                String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
                faults.add(Text.quote(name) + " cannot be read: " + cause.substring(0, Math.min(cause.length(), 200)));
            }
        });
    }

    /** A SEED code without its padding; "--" is a blank location. */
    static String code(@Nullable String text) {
        return text == null ? "" : text.replaceAll("[^\\w]", "");
    }

    /** What is known of a channel at a time, if only from its codes. */
    Header header(String id, Instant time) {
        return epochs.stream()
                .filter(epoch -> epoch.id().equals(id) && epoch.covers(time))
                .findFirst()
                .orElseGet(() -> new ChannelEpoch(id, Map.of(), new StageGains(List.of()), Set.of()))
                .header();
    }

    /** The epoch of a channel at a time, if it is an accelerometer's with one known sensitivity. */
    ChannelEpoch accelerometer(String id, Instant time) {
        if (!found) {
            throw new InvalidInputException("the file holds counts: put the StationXML file of channel " + id
                    + " beside it, or send it with it");
        }
        List<ChannelEpoch> named =
                epochs.stream().filter(epoch -> epoch.id().equals(id)).toList();
        List<ChannelEpoch> current =
                named.stream().filter(epoch -> epoch.covers(time)).toList();
        if (current.isEmpty()) {
            throw new InvalidInputException("no StationXML file describes channel " + id
                    + (named.isEmpty() ? "" : " at " + time + ", only at other times")
                    + (faults.isEmpty() ? "" : "; " + faults.get(0)));
        }
        double toG = current.get(0).toG();
        if (current.stream().anyMatch(epoch -> Math.abs(epoch.toG() / toG - 1) > 1e-4)) {
            throw new InvalidInputException(
                    "the StationXML gives different sensitivities for channel " + id + " at " + time);
        }
        return current.get(0);
    }

    private static List<ChannelEpoch> parse(String text, Set<String> wanted) throws XMLStreamException {
        // Refused before parsing, so that the parser never scans one.
        if (text.contains("<!DOCTYPE")) {
            throw new XMLStreamException("a DOCTYPE is not allowed");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.strip()));
        List<ChannelEpoch> epochs = new ArrayList<>();
        Map<String, Set<String>> locations = new HashMap<>();
        String network = "";
        String station = "";
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String code = code(xml.getAttributeValue(null, "code"));
            switch (xml.getLocalName()) {
                case "Network" -> network = code;
                case "Station" -> station = code;
                case "Channel" -> {
                    String location = code(xml.getAttributeValue(null, "locationCode"));
                    String id = String.join(".", network, station, location, code);
                    Set<String> alike = locations.computeIfAbsent(
                            String.join(".", network, station, code.replaceFirst(".$", "")), kind -> new HashSet<>());
                    alike.add(location);
                    if (wanted.contains(id)) {
                        epochs.add(epoch(id, alike, xml));
                    }
                }
                default -> {}
            }
        }
        return epochs;
    }

    /** Reads to the end of a Channel element. The fields of each stage are kept apart. */
    private static ChannelEpoch epoch(String id, Set<String> locations, XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            fields.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        List<Stage> stages = new ArrayList<>();
        Map<String, String> stage = new HashMap<>();
        List<String> path = new ArrayList<>(List.of(""));
        while (!path.isEmpty()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path.add(xml.getLocalName());
                if (path.size() > MAX_DEPTH) {
                    throw new XMLStreamException("its elements are nested more than " + MAX_DEPTH + " deep");
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (path.remove(path.size() - 1).equals("Stage")) {
                    stages.add(new Stage(
                            NumberLayouts.parse(stage.get("StageGain/Value")),
                            stage.getOrDefault("InputUnits/Name", ""),
                            stage.getOrDefault("OutputUnits/Name", "")));
                    stage.clear();
                }
            } else if (event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
                boolean inStage = path.contains("Stage");
                (inStage ? stage : fields)
                        .putIfAbsent(
                                String.join("/", path.subList(inStage ? path.size() - 2 : 0, path.size())),
                                xml.getText().strip());
            }
        }
        return new ChannelEpoch(id, fields, new StageGains(stages), locations);
    }
}
