package org.ductile.cli;

import org.ductile.core.InvalidInputException;
import org.ductile.core.units.Measure;
import org.ductile.core.units.Quantities;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of an option as a number that may have its unit. */
abstract class QuantityFlag implements ITypeConverter<Double> {
    private final Measure measure;

    private QuantityFlag(Measure measure) {
        this.measure = measure;
    }

    @Override
    public Double convert(String text) {
        try {
            return Quantities.parse(text, measure);
        } catch (InvalidInputException e) {
            throw new TypeConversionException(e.reason());
        }
    }

    static final class Time extends QuantityFlag {
        Time() {
            super(Measure.TIME);
        }
    }

    static final class Frequency extends QuantityFlag {
        Frequency() {
            super(Measure.FREQUENCY);
        }
    }

    static final class Ratio extends QuantityFlag {
        Ratio() {
            super(Measure.NUMBER);
        }
    }
}
