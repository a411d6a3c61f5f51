package io.ryry.service;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Marks, in the OpenAPI document, the operations that {@link RequestGuard} guards. */
public final class OpenApiToken implements OASFilter {
    private static final String SCHEME = "operatorToken";

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getPaths() == null || api.getPaths().getPathItems() == null) {
            return;
        }
        if (api.getComponents() == null) {
            api.setComponents(OASFactory.createComponents());
        }
        api.getComponents()
                .addSecurityScheme(
                        SCHEME,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        api.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().forEach((method, operation) -> {
                    if (RequestGuard.needsToken(method.name(), path)) {
                        operation.addSecurityRequirement(
                                OASFactory.createSecurityRequirement().addScheme(SCHEME));
                    }
                }));
    }
}
