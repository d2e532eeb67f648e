package org.ductile.console.auth;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/** The OpenID Connect issuer, if one is set. quarkus-oidc checks its tokens and keeps its browsers' sessions. */
@Singleton
@Unremovable
record OidcIssuer(Config config) implements TenantConfigResolver, SecurityIdentityAugmentor {
    /** Always chooses the configured issuer. Quarkus starts without one only if there is such a resolver. */
    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext context, OidcRequestContext<OidcTenantConfig> request) {
        return Uni.createFrom().nullItem();
    }

    /** Replaces the roles that the issuer gave a user by the console's. */
    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity given, AuthenticationRequestContext context) {
        QuarkusSecurityIdentity.Builder user = QuarkusSecurityIdentity.builder()
                .setAnonymous(given.isAnonymous())
                .setPrincipal(given.getPrincipal())
                .addCredentials(given.getCredentials())
                .addAttributes(given.getAttributes());
        for (String role : List.of(Roles.READER, Roles.OPERATOR)) {
            if (given.hasRole(config.getValue("ductile.auth." + role + "-role", String.class))) {
                user.addRole(Roles.READER).addRole(role);
            }
        }
        return Uni.createFrom().item(user.build());
    }
}
