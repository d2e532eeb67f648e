package org.ductile.console.http;

import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.function.Supplier;
import org.ductile.service.trace.Hop;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Refuses unknown parameters, and traces writes. Reads are not traced, since every open page makes them all the time. */
@ApiInterceptor.ApiResource
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public final class ApiInterceptor {
    @InterceptorBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface ApiResource {}

    private final Operations operations;
    private final RoutingContext context;

    ApiInterceptor(Operations operations, RoutingContext context) {
        this.operations = operations;
        this.context = context;
    }

    @AroundInvoke
    Object serve(InvocationContext call) {
        String method = context.request().method().name();
        Operations.Entry operation = operations.find(method, context.normalizedPath());
        Supplier<Object> work = Unchecked.supplier(() -> {
            MultiMap parameters = context.queryParams();
            for (Object argument : call.getParameters()) {
                if (argument instanceof MultipartFormDataInput form) {
                    parameters = MultipartForm.of(form, parameters).fields();
                }
            }
            parameters.names().forEach(operation::requireParameter);
            return call.proceed();
        });
        return method.equals("GET")
                ? work.get()
                : Hop.serve(method, operation.path(), context.request()::getHeader, work);
    }
}
