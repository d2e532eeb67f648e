package org.ductile.verification;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gives a JUnit test, plain or parameterised, one row of docs/verification.md. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Verification.class)
public @interface Verifies {
    Subject subject();

    /** The problem, its quantity and the unit, as one string literal that no other test of the class has. */
    String problem();

    /** Where the expected values come from, which is never the code under test. */
    String source();
}
