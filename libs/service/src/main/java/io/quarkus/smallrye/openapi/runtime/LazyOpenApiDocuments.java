package io.quarkus.smallrye.openapi.runtime;

import io.quarkus.arc.Unremovable;
import io.quarkus.arc.profile.IfBuildProfile;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.filter.AutoSecurityFilter;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Prepares the OpenAPI document when it is first asked for. Quarkus would load some 500 classes for it at every start.
 * Only a packaged service has this class and its parent in one class loader, which the override needs.
 */
@Singleton
@IfBuildProfile("prod")
@Unremovable
@Alternative
@Priority(1)
final class LazyOpenApiDocuments extends OpenApiDocumentService {
    private final List<Runnable> unprepared = new ArrayList<>();

    @Override
    synchronized void prepareDocument(
            AutoSecurityFilter security, Map<OpenApiFilter.RunStage, List<String>> filters, String name) {
        unprepared.add(() -> super.prepareDocument(security, filters, name));
    }

    @Override
    public synchronized byte[] getDocument(String name, Format format) {
        unprepared.forEach(Runnable::run);
        unprepared.clear();
        return super.getDocument(name, format);
    }
}
