package org.ductile.ingest.fdsn;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ductile.ingest.fdsn.FdsnException.Reason;

/** Lists all events of a period: by pages, and in halves where the service refuses the period or does not page. */
record EventService(FdsnSettings settings, Http http) {
    static final int MAX_EVENTS = 5000;
    private static final Duration SHORTEST = Duration.ofMinutes(1);

    List<ListedEvent> list(Instant from, Instant to, Consumer<String> problems) throws FdsnException {
        Map<String, ListedEvent> found = new LinkedHashMap<>();
        collect(from, to, found, problems);
        return List.copyOf(found.values());
    }

    private void collect(Instant from, Instant to, Map<String, ListedEvent> found, Consumer<String> problems)
            throws FdsnException {
        try {
            page(from, to, found, problems);
        } catch (FdsnException e) {
            Duration period = Duration.between(from, to);
            if (e.reason != Reason.TOO_LARGE || period.compareTo(SHORTEST) <= 0) {
                throw e;
            }
            Instant middle = from.plusMillis(period.toMillis() / 2);
            collect(from, middle, found, problems);
            collect(middle, to, found, problems);
        }
    }

    private void page(Instant from, Instant to, Map<String, ListedEvent> found, Consumer<String> problems)
            throws FdsnException {
        int limit = settings.pageSize;
        String query = "starttime=" + FdsnText.text(from) + "&endtime=" + FdsnText.text(to) + "&minmagnitude="
                + FdsnText.text(settings.minMagnitude) + "&orderby=time-asc" + (limit > 0 ? "&limit=" + limit : "")
                + (settings.eventQuery.isEmpty() ? "" : "&" + settings.eventQuery);
        List<ListedEvent> previous = List.of();
        // FDSN counts offsets from 1.
        for (int offset = 1; offset <= MAX_EVENTS && found.size() <= MAX_EVENTS; offset += limit) {
            EventPage page = new EventPage(http.query(settings.event, query + (offset > 1 ? "&offset=" + offset : "")));
            page.problems.forEach(problems);
            page.events.stream()
                    .filter(event ->
                            !event.time().isBefore(from) && !event.time().isAfter(to))
                    .forEach(event -> found.put(event.id(), event));
            if (limit == 0 || page.size != limit) {
                return;
            }
            if (!previous.isEmpty() && previous.equals(page.events)) {
                throw new FdsnException(Reason.TOO_LARGE, settings.event + " gives the same page for every offset");
            }
            previous = page.events;
        }
        throw new FdsnException(
                Reason.FAILED,
                "more than " + MAX_EVENTS + " events are listed; raise min-magnitude or narrow event-query");
    }
}
