package org.ductile.ingest.fdsn;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ductile.ingest.fdsn.FdsnException.Reason;

/** Queries one at a time, bounded in time and size, with the status codes of FDSN. It follows no redirect. */
final class Http {
    static final int MAX_BYTES = 16 << 20;
    private static final long FIRST_PAUSE_SECONDS = 30;
    private static final long LONGEST_PAUSE_SECONDS = 3600;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();
    private final Set<URI> confirmed = new HashSet<>();
    private final Duration timeout;
    private final InstantSource clock;
    private final Runnable beforeEach;
    private int refusals;

    Http(Duration timeout, InstantSource clock, Runnable beforeEach) {
        this.timeout = timeout;
        this.clock = clock;
        this.beforeEach = beforeEach;
    }

    /** No bytes if there are no data. */
    byte[] query(URI service, String parameters) throws FdsnException {
        HttpResponse<byte[]> reply = get(service, "query?" + parameters);
        int status = reply.statusCode();
        String answer = service + " answers " + status;
        if (status == 429 || status == 503) {
            throw new FdsnException(Reason.BUSY, answer + ": it is busy", pause(reply));
        }
        refusals = 0;
        if (status == 413 || reply.body().length > MAX_BYTES) {
            throw new FdsnException(Reason.TOO_LARGE, service + " has too much data for one reply");
        }
        if (status == 404) {
            confirm(service);
            return new byte[0];
        }
        if (status == 200 || status == 204) {
            return reply.body();
        }
        if (status / 100 == 3) {
            String location =
                    FdsnText.excerpt(reply.headers().firstValue("Location").orElse(""));
            throw new FdsnException(
                    Reason.FAILED,
                    answer + ", a redirect to '" + location + "'; if you trust that address, configure it");
        }
        throw new FdsnException(
                status == 401 || status == 403 ? Reason.FORBIDDEN : Reason.FAILED,
                answer + ": " + FdsnText.excerpt(FdsnText.text(reply.body())));
    }

    /** 404 means no data, but also a mistyped address, which must not look like a quiet Earth. */
    private void confirm(URI service) throws FdsnException {
        if (!confirmed.contains(service) && get(service, "version").statusCode() == 404) {
            throw new FdsnException(Reason.FAILED, service + " answers 404, also for its version; check the address");
        }
        confirmed.add(service);
    }

    private HttpResponse<byte[]> get(URI service, String method) throws FdsnException {
        beforeEach.run();
        HttpRequest request = HttpRequest.newBuilder(URI.create(service + method))
                .header("User-Agent", "Ductile")
                .build();
        CompletableFuture<HttpResponse<byte[]>> reply = client.sendAsync(request, head -> new BoundedBody(MAX_BYTES));
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new FdsnException(Reason.UNREACHABLE, service + " gave no whole reply within " + timeout);
        } catch (ExecutionException e) {
            throw new FdsnException(Reason.UNREACHABLE, service + " cannot be reached: " + e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            reply.cancel(true);
        }
    }

    /** What Retry-After says, or else a pause that doubles with each refusal in a row. */
    private Duration pause(HttpResponse<?> reply) {
        String asked = reply.headers().firstValue("Retry-After").orElse("").strip();
        long seconds;
        try {
            seconds = asked.matches("\\d{1,12}")
                    ? Long.parseLong(asked)
                    : Duration.between(
                                    clock.instant(),
                                    ZonedDateTime.parse(asked, DateTimeFormatter.RFC_1123_DATE_TIME)
                                            .toInstant())
                            .toSeconds();
        } catch (DateTimeException e) {
            seconds = FIRST_PAUSE_SECONDS << Math.min(refusals, 4);
        }
        refusals++;
        return Duration.ofSeconds(Math.max(1, Math.min(seconds, LONGEST_PAUSE_SECONDS)));
    }
}
