package org.ductile.service.trace;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.TracerProvider;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.context.propagation.TextMapPropagator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.ductile.events.Job;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Request;
import org.ductile.events.Task;
import org.ductile.events.TaskOutcome;
import org.ductile.messaging.Topic;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * One service's work on one message or HTTP call. While it lasts, its span is the thread's current one, and the
 * thread's log lines carry its ids. Without an exporter nothing is recorded, but a sender's context is still passed on.
 */
public final class Hop {
    private static final Logger LOG = Logger.getLogger(Hop.class);
    private static final String SCOPE = "org.ductile";
    private static final String REQUEST_ID = "requestId";
    private static final String TRACE_ID = "traceId";
    private static final String SPAN_ID = "spanId";
    private static final String TOPIC = "topic";
    private static final String KEY = "key";
    private static final int ID_LENGTH = 200;
    private static final int HEADER_BYTES = 1024;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final TextMapPropagator W3C = W3CTraceContextPropagator.getInstance();
    private static final Set<Class<?>> KEYED_BY_REQUEST =
            Set.of(Request.class, LedgerEvent.class, Job.class, Task.class, TaskOutcome.class);

    private static volatile Tracer tracer = TracerProvider.noop().get(SCOPE);

    private Hop() {}

    /** From now on, spans are recorded. */
    public static void recordWith(TracerProvider provider) {
        tracer = provider.get(SCOPE);
    }

    /** Does the work on a message, as a child of the span that its headers name. */
    public static void consume(
            String topic, int partition, long offset, @Nullable String key, Headers headers, Runnable work) {
        Span span = tracer.spanBuilder("process " + topic)
                .setParent(parent(name -> text(headers.lastHeader(name))))
                .setSpanKind(SpanKind.CONSUMER)
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.operation.name", "process")
                .setAttribute("messaging.destination.name", topic)
                .setAttribute("messaging.destination.partition.id", Integer.toString(partition))
                .setAttribute("messaging.kafka.offset", offset)
                .startSpan();
        within(span, () -> {
            MDC.put(TOPIC, topic);
            if (key != null) {
                String shown = printable(key);
                MDC.put(KEY, shown);
                span.setAttribute("messaging.kafka.message.key", shown);
                if (isKeyedByRequest(topic)) {
                    belongsTo(key);
                }
            }
            work.run();
            LOG.debugf("Done with %s-%d@%d", topic, partition, offset);
            return true;
        });
    }

    /** Answers an HTTP call, as a child of the span that its headers name. */
    public static <T> T serve(
            String method, String route, Function<String, @Nullable String> headers, Supplier<T> work) {
        Span span = tracer.spanBuilder(method + " " + route)
                .setParent(parent(headers))
                .setSpanKind(SpanKind.SERVER)
                .setAttribute("http.request.method", method)
                .setAttribute("http.route", route)
                .startSpan();
        return within(span, work);
    }

    /** Names the request that the current hop works for, where the message's key does not. */
    public static void belongsTo(String requestId) {
        String shown = printable(requestId);
        MDC.put(REQUEST_ID, shown);
        Span.current().setAttribute("ductile.request.id", shown);
    }

    /** Marks the current hop as failed, with an error's code. */
    public static void failed(String code) {
        Span.current().setStatus(StatusCode.ERROR).setAttribute("error.type", printable(code));
    }

    /** The headers that make a message's consumer a child of the current hop. Outside a trace there are none. */
    public static Headers headers() {
        Headers headers = new RecordHeaders();
        W3C.inject(Context.current(), headers, (carrier, name, value) -> headers.add(name, value.getBytes(US_ASCII)));
        return headers;
    }

    /** A user's text as part of one line of a log. */
    public static String printable(String text) {
        return CONTROL.matcher(text.substring(0, Math.min(text.length(), ID_LENGTH)))
                .replaceAll("?");
    }

    @SuppressWarnings("try") // The scope is only closed.
    private static <T> T within(Span span, Supplier<T> work) {
        try (Scope scope = span.makeCurrent()) {
            if (span.getSpanContext().isValid()) {
                MDC.put(TRACE_ID, span.getSpanContext().getTraceId());
                MDC.put(SPAN_ID, span.getSpanContext().getSpanId());
            }
            return work.get();
        } catch (RuntimeException | Error e) {
            span.setStatus(StatusCode.ERROR)
                    .setAttribute("error.type", e.getClass().getName());
            throw e;
        } finally {
            List.of(REQUEST_ID, TRACE_ID, SPAN_ID, TOPIC, KEY).forEach(MDC::remove);
            span.end();
        }
    }

    private static boolean isKeyedByRequest(String name) {
        return Arrays.stream(Topic.values())
                .filter(topic -> name.endsWith(topic.suffix()))
                .max(Comparator.comparingInt(topic -> topic.suffix().length()))
                .filter(topic -> KEYED_BY_REQUEST.contains(topic.type()))
                .isPresent();
    }

    private static @Nullable String text(@Nullable Header header) {
        byte[] value = header == null ? null : header.value();
        return value == null || value.length > HEADER_BYTES ? null : new String(value, US_ASCII);
    }

    private static Context parent(Function<String, @Nullable String> headers) {
        return W3C.extract(Context.root(), headers, new TextMapGetter<Object>() {
            @Override
            public Iterable<String> keys(Object carrier) {
                return W3C.fields();
            }

            @Override
            public @Nullable String get(@Nullable Object carrier, String name) {
                return headers.apply(Objects.requireNonNull(name));
            }
        });
    }
}
