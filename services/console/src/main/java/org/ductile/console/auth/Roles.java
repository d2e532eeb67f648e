package org.ductile.console.auth;

/** A reader may only look. An operator may also change things, and is a reader too. */
public final class Roles {
    public static final String READER = "reader";
    public static final String OPERATOR = "operator";

    private Roles() {}
}
