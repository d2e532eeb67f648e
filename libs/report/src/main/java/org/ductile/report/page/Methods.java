package org.ductile.report.page;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.avro.Schema;
import org.ductile.core.Numbers;
import org.ductile.events.Combination;
import org.ductile.events.DesignOptions;
import org.ductile.events.EvaluationOptions;
import org.ductile.events.EvaluationResult;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.SpectrumScaling;
import org.ductile.report.tables.Entry;
import org.jspecify.annotations.Nullable;

/** How a result was computed. methods.html has a paragraph for each step that it knows; the schema describes others. */
public record Methods(@Nullable Request request, Result result) {
    /** The kinds of structure that those paragraphs hold for, and the field that all kinds share. */
    private static final Set<String> KINDS =
            Set.of("damping", "shear", "modal", "matrices", "idealFrame", "frame", "model", "wallPlan");

    /** Empty if no step ran. */
    String html() {
        return Templates.ENGINE
                .getTemplate("methods")
                .data("methods", this, "request", request, "result", result)
                .data("suite", request == null ? null : request.getRecords())
                .render();
    }

    public List<Entry> otherKind() {
        return request == null || request.getStructure() == null ? List.of() : Entry.of(request.getStructure(), KINDS);
    }

    public List<Entry> otherStudies(EvaluationResult check) {
        return Chapter.otherStudies(check);
    }

    public String describeStudy(Entry study) {
        Schema.Field option = EvaluationOptions.getClassSchema().getField(study.path());
        return Objects.requireNonNullElse(option, study.field()).doc();
    }

    public String describeMethod(String name) {
        Schema.Field option = DesignOptions.getClassSchema().getField(name);
        return option == null ? "" : " " + option.doc();
    }

    public String range(SpectrumScaling periods) {
        return Numbers.text(periods.getFrom()) + " to " + Numbers.text(periods.getTo());
    }

    public String capitals(Combination rule) {
        return rule.name().toUpperCase(Locale.ROOT);
    }
}
