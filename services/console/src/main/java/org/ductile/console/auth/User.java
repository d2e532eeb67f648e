package org.ductile.console.auth;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;

/** The owner of an API token, with one of the {@link Roles}. */
public record User(String name, String role) {
    public SecurityIdentity identity() {
        QuarkusSecurityIdentity.Builder user = QuarkusSecurityIdentity.builder().setPrincipal(() -> name);
        return user.addRole(Roles.READER).addRole(role).build();
    }
}
