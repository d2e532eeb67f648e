package org.ductile.stages.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.ModeResult;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.stages.Pipeline;
import org.ductile.stages.Requests;

/** Runs requests with models, and compares their numbers. */
final class ModelRuns {
    private static final Path ROOT = Path.of(System.getProperty("ductile.root"));

    private ModelRuns() {}

    static Result succeeded(String yaml) {
        return succeeded(Requests.read(yaml));
    }

    static Result succeeded(Request request) {
        Result result = new Pipeline().run(request);
        assertThat(result.getError()).isNull();
        return result;
    }

    static Request example(String name) {
        return Requests.read(text("examples/" + name + ".yaml"));
    }

    /** The structure that has a bit of everything. */
    static String irregular() {
        return text("libs/stages/src/test/resources/org/ductile/stages/model/irregular.yaml");
    }

    static List<Double> periods(Result result) {
        return result.getModes().stream().map(ModeResult::getPeriod).toList();
    }

    /** Within a share of the largest expected value. */
    static void close(List<Double> actual, List<Double> expected, double share) {
        assertThat(expected).isNotEmpty();
        double[] values = Numbers.array(expected);
        assertThat(Numbers.array(actual)).containsExactly(values, within(share * Numbers.peak(values)));
    }

    private static String text(String file) {
        try {
            return Files.readString(ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
