package org.ductile.console.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.console.api.Requests.call;
import static org.ductile.console.api.Requests.get;
import static org.ductile.console.api.Requests.status;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ductile.console.auth.Tokens;
import org.ductile.messaging.Topic;
import org.junit.jupiter.api.Test;

/** The routes of a console that has API tokens. */
@QuarkusTest
@TestProfile(RolesTest.WithTokens.class)
class RolesTest {
    private static final String READER = "the-token-of-a-reader";
    private static final String OPERATOR = "the-token-of-an-operator";

    public static class WithTokens implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of(
                    Tokens.PREFIX + "wall.token",
                    READER,
                    Tokens.PREFIX + "wall.role",
                    "reader",
                    Tokens.PREFIX + "duty.token",
                    OPERATOR,
                    Tokens.PREFIX + "duty.role",
                    "operator");
        }
    }

    @Inject
    StandInBroker broker;

    @Test
    void everyRouteButTheSessionNeedsATokenAndEveryWriteAnOperator() throws Exception {
        List<String> lines = new ArrayList<>();
        get("/q/openapi")
                .path("paths")
                .forEachEntry((path, item) -> item.fieldNames()
                        .forEachRemaining(method ->
                                lines.add(method.toUpperCase(Locale.ROOT) + " " + path.replace("{id}", "none"))));
        lines.removeIf(line -> line.endsWith("/api/session"));

        assertThat(lines).hasSizeGreaterThan(20);
        for (String line : lines) {
            assertThat(status(line, "Host: localhost")).as(line).isEqualTo("401");
            assertThat(status(line, bearer(READER))).as(line).matches(line.startsWith("GET") ? "200|404" : "403");
            assertThat(status(line, bearer(OPERATOR))).as(line).matches("200|400|404");
        }
    }

    @Test
    void credentialsComeBeforeTheRouteAndTheBody() throws Exception {
        String large = "\r\nContent-Length: " + (129 << 20);
        assertThat(status("GET /api/nothing", "Host: localhost")).isEqualTo("401");
        assertThat(status("OPTIONS /api/alerts", bearer(READER))).isEqualTo("403");
        assertThat(status("POST /api/records", bearer("wrong") + large)).isEqualTo("401");
        assertThat(status("POST /api/records", bearer(READER) + large)).isEqualTo("403");
        assertThat(status("POST /api/records", bearer(OPERATOR) + large)).isEqualTo("413");
    }

    @Test
    void aCookieActsInItsOwnersName() throws Exception {
        String cookie = call("POST", "/api/session", "", "Authorization", "Bearer " + OPERATOR)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";", 2)[0];
        broker.put(Topic.ALERTS, "x", StandInBroker.alert(), Instant.now());

        assertThat(call("POST", "/api/alerts/x/acknowledge", "by: Ann", "Cookie", cookie)
                        .body())
                .contains("\"by\":\"duty\"");
        assertThat(call("GET", "/api/alerts", "", "Cookie", cookie, "Authorization", "Bearer wrong")
                        .statusCode())
                .isEqualTo(401);
    }

    private static String bearer(String token) {
        return "Host: localhost\r\nAuthorization: Bearer " + token;
    }
}
