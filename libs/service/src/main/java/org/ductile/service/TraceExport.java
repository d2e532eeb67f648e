package org.ductile.service;

import io.opentelemetry.sdk.autoconfigure.AutoConfiguredOpenTelemetrySdk;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.ductile.service.trace.Hop;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Sends spans to an OTLP endpoint, if one is set. Otherwise OpenTelemetry's SDK is not started, so it costs nothing and
 * never tries its default address.
 */
@Singleton
final class TraceExport {
    private static final List<String> ENDPOINTS =
            List.of("otel.exporter.otlp.endpoint", "otel.exporter.otlp.traces.endpoint");

    private @Nullable SdkTracerProvider provider;

    void start(@Observes @Priority(0) StartupEvent event, Config config, ServiceSettings settings) {
        Map<String, String> fixed = new HashMap<>();
        ENDPOINTS.forEach(name -> config.getOptionalValue(name, String.class)
                .filter(value -> !value.isBlank())
                .ifPresent(value -> fixed.put(name, value)));
        if (fixed.isEmpty()) {
            return;
        }
        fixed.put("otel.metrics.exporter", "none");
        fixed.put("otel.logs.exporter", "none");
        provider = AutoConfiguredOpenTelemetrySdk.builder()
                .setServiceClassLoader(Thread.currentThread().getContextClassLoader())
                .addPropertiesSupplier(() ->
                        Map.of("otel.service.name", settings.name(), "otel.exporter.otlp.protocol", "http/protobuf"))
                .addPropertiesCustomizer(given -> fixed)
                .addResourceCustomizer((resource, given) -> resource.toBuilder()
                        .put("service.instance.id", settings.instance())
                        .build())
                .disableShutdownHook()
                .build()
                .getOpenTelemetrySdk()
                .getSdkTracerProvider();
        Hop.recordWith(provider);
    }

    /** A collector that is away does not hold up the stop. */
    @PreDestroy
    void stop() {
        if (provider != null) {
            provider.shutdown().join(1, TimeUnit.SECONDS);
        }
    }
}
