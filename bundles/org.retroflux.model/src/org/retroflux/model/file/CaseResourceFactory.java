package org.retroflux.model.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any EMF resource set open {@code .rfx} files. */
public final class CaseResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new CaseResource(uri);
    }
}
