package org.ductile.report.page;

import io.quarkus.qute.Engine;
import io.quarkus.qute.Escaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.StringTemplateLocation;
import java.util.Optional;

/**
 * The Qute templates of the report. An expression that names nothing fails, and every value but a RawString is escaped
 * for text and for attributes in double quotes. The engine starts with the first page.
 */
final class Templates {
    private static final Escaper HTML = Escaper.builder()
            .add('&', "&amp;")
            .add('<', "&lt;")
            .add('>', "&gt;")
            .add('"', "&quot;")
            .build();

    static final Engine ENGINE = Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper((value, expression) ->
                    value instanceof RawString ? value.toString() : HTML.escape(value.toString()))
            .addLocator(name -> Optional.of(new StringTemplateLocation(joined(Assets.read(name + ".html")))))
            .strictRendering(true)
            .removeStandaloneLines(false)
            .build();

    private Templates() {}

    /** White space between figures would wrap them on paper, so lines are joined. A blank line breaks one. */
    private static String joined(String template) {
        return template.replaceAll("\n(\n?) *", "$1");
    }
}
