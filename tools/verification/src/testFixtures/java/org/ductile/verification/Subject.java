package org.ductile.verification;

/** The sections of the verification page. */
public enum Subject {
    RECORDS("Records"),
    SPECTRA("Response spectra"),
    CODES("Design spectra and code forces"),
    MODES("Modes and elastic analysis"),
    DESIGN("Design methods"),
    STEEL("Steel members"),
    HISTORY("Response history"),
    PUSHOVER("Pushover"),
    STUDIES("Calibration and fragility");

    final String heading;

    Subject(String title) {
        heading = "## " + title;
    }
}
