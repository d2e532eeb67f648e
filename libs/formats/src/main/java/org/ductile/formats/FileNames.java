package org.ductile.formats;

import java.util.regex.Pattern;

/** What the name of a file in a folder or an archive says of it. A record's format never comes from its name. */
public final class FileNames {
    private static final Pattern TABLE =
            Pattern.compile("(?i)(metadata\\.(csv|tsv|txt)|.*searchresults.*\\.csv)(\\.gz)?");
    private static final Pattern XML = Pattern.compile("(?i).*\\.(xml|stationxml|staxml)(\\.gz)?");
    private static final Pattern OTHER = Pattern.compile("(?i)(readme|licen[cs]e)(\\..*)?|thumbs\\.db|desktop\\.ini"
            + "|(.*\\.(md|pdf|html?|png|jpe?g|gif|ps|kml|(geo)?json|ya?ml|metadata|vt2|dt2|v3c?|rs\\d?|vel|dis)"
            + "|.*[._](vel|dis|sa|sd|psa|psv)\\.(asc|v2c?)|.*_[vdr]\\.smc)(\\.gz)?");

    private static final Pattern PATH = Pattern.compile(
            "(?i)(?<![^\\s,;\"=(])(?:[^\\s,;\"=(\\\\]*+\\\\(?:.{0,260}\\\\)?"
                    + "|[a-z]++:/(?=[/\\w])|[.~]{0,2}/[\\w.-]++/"
                    + "|[^\\s,;\"=(]{1,260}\\.(?:txt|dat|csv|tsv|prn|at2|acc|asc|out|smc|sac|v[12]c?|xlsx?)\\b)[^\\s,;\"]*+");

    private FileNames() {}

    /** A line with a plain word in place of each path and file name, whose letters may look like units or a step. */
    public static String withoutPaths(String line) {
        return PATH.matcher(line).replaceAll("file");
    }

    /** The name without its folders. */
    public static String base(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** The name of what a gzip file holds. */
    static String withoutGz(String path) {
        return path.replaceFirst("(?i)\\.gz$", "");
    }

    /** A metadata table or StationXML. */
    public static boolean isCompanion(String path) {
        return TABLE.matcher(base(path)).matches() || isXml(path);
    }

    /** What usually lies beside accelerograms and is none: notes, plots, velocities, displacements and spectra. */
    public static boolean isOther(String path) {
        return ("/" + path).matches("(?s).*/(\\.[^./]|__MACOSX/).*")
                || OTHER.matcher(base(path)).matches();
    }

    static boolean isXml(String path) {
        return XML.matcher(base(path)).matches();
    }
}
