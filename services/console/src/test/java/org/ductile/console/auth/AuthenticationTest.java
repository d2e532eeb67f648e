package org.ductile.console.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules of starting and of sessions. Nothing listens here. */
class AuthenticationTest {
    private static final String SECRET = "0123456789abcdef";
    private static final Map<String, String> ISSUER =
            Map.of("quarkus.oidc.auth-server-url", "http://127.0.0.1:1", "quarkus.oidc.client-id", "console");
    private static final Clock NOW = Clock.systemUTC();

    @Test
    void onlyLoopbackGoesWithoutAuthentication() {
        Tokens none = new Tokens(Map.of(), NOW);
        for (String host : List.of("0.0.0.0", "::", "192.0.2.1", "127.0.0.1.example", "localhost.example")) {
            assertThatThrownBy(() -> start(host, none, Map.of())).hasMessageContaining("without authentication");
            assertThatCode(() -> start(host, tokens(SECRET, "reader", NOW), Map.of()))
                    .doesNotThrowAnyException();
            assertThatCode(() -> start(host, none, ISSUER)).doesNotThrowAnyException();
        }
        for (String host : List.of("127.0.0.1", "localhost", "::1")) {
            assertThatCode(() -> start(host, none, Map.of())).doesNotThrowAnyException();
        }
    }

    @Test
    void aBadTokenIsNamedAndNotQuoted() {
        assertThatThrownBy(() -> tokens("short", "reader", NOW))
                .hasMessageContaining("ductile.auth.tokens.ana.token")
                .hasMessageNotContaining("short");
        assertThatThrownBy(() -> tokens(SECRET, "admin", NOW)).hasMessageContaining("ana.role");
        assertThatThrownBy(() -> new Tokens(Map.of(Tokens.PREFIX + "ana.rôle", "reader"), NOW))
                .hasMessageContaining("unknown");
    }

    @Test
    void aSessionHoldsOnAnyReplicaUntilItEndsOrItsTokenChanges() {
        User ana = new User("ana", Roles.OPERATOR);
        String session = tokens(SECRET, "operator", NOW).open(ana);
        Tokens replica = tokens(SECRET, "operator", NOW);

        assertThat(session).doesNotContain(SECRET);
        assertThat(replica.resume(session)).hasValue(ana);
        assertThat(replica.resume("9" + session)).isEmpty();
        assertThat(replica.bearer("Bearer " + session)).isEmpty();
        assertThat(replica.bearer("Bearer ")).isEmpty();
        assertThat(tokens(SECRET + "x", "operator", NOW).resume(session)).isEmpty();
        assertThat(tokens(SECRET, "operator", Clock.offset(NOW, Tokens.SESSION)).resume(session))
                .isEmpty();
    }

    private static Authentication start(String host, Tokens tokens, Map<String, String> settings) {
        return new Authentication(
                tokens,
                new SmallRyeConfigBuilder()
                        .withDefaultValues(settings)
                        .withDefaultValue("quarkus.http.host", host)
                        .build());
    }

    private static Tokens tokens(String secret, String role, Clock clock) {
        return new Tokens(Map.of(Tokens.PREFIX + "ana.token", secret, Tokens.PREFIX + "ana.role", role), clock);
    }
}
