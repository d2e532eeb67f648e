package org.ductile.report.figures;

/** HTML or SVG under construction. Only {@link #markup} takes its argument as anything but text. */
public final class Html {
    private final StringBuilder out = new StringBuilder();

    public Html markup(String trusted) {
        out.append(trusted);
        return this;
    }

    public Html text(String text) {
        return markup(escape(text));
    }

    /** Attributes are names and values in turn. */
    public Html open(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1]))
                    .append('"');
        }
        return markup(">");
    }

    public Html close(String... tags) {
        for (String tag : tags) {
            out.append("</").append(tag).append('>');
        }
        return this;
    }

    public Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
