package org.ductile.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TopicTest {
    @Test
    void theManualListsEveryTopicAsItIsDefined() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("ductile.root"), "docs/reference/topics.md"));

        for (Topic topic : Topic.values()) {
            long days = topic.retentionMillis() / 86_400_000;
            assertThat(manual)
                    .contains("| `%s` | `%s` | %d | %s"
                            .formatted(
                                    topic.suffix(),
                                    topic.type().getSimpleName(),
                                    topic.partitions(),
                                    topic.retentionMillis() < 0 ? "for ever" : days + " day"));
        }
    }
}
