package org.ductile.methods.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Range;
import org.ductile.events.RecordInfo;
import org.ductile.events.Where;
import org.jspecify.annotations.Nullable;

/** The conditions of {@code records.where}. It counts the records that fail only for lack of metadata. */
public final class RecordFilter implements Predicate<RecordInfo> {
    /** Each gives its verdict, or none if the record's metadata cannot tell. */
    private final List<Function<RecordInfo, Optional<Boolean>>> conditions = new ArrayList<>();

    private int undecided;

    public RecordFilter(Where where) {
        within("magnitude", where.getMagnitude(), RecordInfo::getMagnitude);
        within("distance", where.getDistance(), RecordInfo::getDistance);
        within("vs30", where.getVs30(), RecordInfo::getVs30);
        within("pga", where.getPga(), RecordInfo::getPga);
        is(where.getSite(), Categories::site);
        is(where.getField(), Categories::field);
        is(where.getDirectivity(), Categories::directivity);
        where.getTags().forEach(tag -> conditions.add(info -> Optional.of(Categories.hasTag(info, tag))));
    }

    @Override
    public boolean test(RecordInfo info) {
        List<Optional<Boolean>> verdicts =
                conditions.stream().map(condition -> condition.apply(info)).toList();
        if (verdicts.contains(Optional.of(false))) {
            return false;
        }
        if (verdicts.contains(Optional.empty())) {
            undecided++;
            return false;
        }
        return true;
    }

    /** How many records were left out so far because their metadata could not tell. */
    public int undecided() {
        return undecided;
    }

    private void within(String name, @Nullable Range range, Function<RecordInfo, @Nullable Double> property) {
        if (range == null) {
            return;
        }
        double min = range.getMin() == null ? Double.NEGATIVE_INFINITY : range.getMin();
        double max = range.getMax() == null ? Double.POSITIVE_INFINITY : range.getMax();
        if (min > max) {
            throw new InvalidInputException("records.where." + name, "min is above max");
        }
        conditions.add(info -> Optional.ofNullable(property.apply(info)).map(value -> value >= min && value <= max));
    }

    private <T> void is(@Nullable T wanted, Function<RecordInfo, Optional<T>> property) {
        if (wanted != null) {
            conditions.add(info -> property.apply(info).map(wanted::equals));
        }
    }
}
