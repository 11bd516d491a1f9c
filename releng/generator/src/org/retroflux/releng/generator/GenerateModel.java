package org.retroflux.releng.generator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenFeature;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator without an IDE, for the model and its item providers. */
public final class GenerateModel {
    private static final String MODEL = "org.retroflux.model";
    private static final String EDIT = "org.retroflux.model.edit";

    private GenerateModel() {}

    /** Takes a folder that holds {@code org.retroflux.model/model/}, and generates both bundles inside it. */
    public static void main(String[] arguments) throws IOException {
        for (String bundle : List.of(MODEL, EDIT)) {
            Path folder = Path.of(arguments[0], bundle).toAbsolutePath();
            EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(folder + "/"));
        }
        GenModel model = load();
        model.getGenPackages().forEach(GenerateModel::prepareForEditing);
        model.setCanGenerate(true);

        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(model);
        stopOnError(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        stopOnError(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));

        // EMF writes Latin-1. Java reads either, and the rest of the checkout is UTF-8.
        Path texts = Path.of(arguments[0], EDIT, "plugin.properties");
        String text = Files.readString(texts, StandardCharsets.ISO_8859_1);
        Files.writeString(texts, text.substring(text.indexOf("_UI_"))); // drops the placeholder for the vendor
    }

    private static GenModel load() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI file = URI.createPlatformResourceURI(MODEL + "/model/retroflux.genmodel", true);
        GenModel model =
                (GenModel) resources.getResource(file, true).getContents().getFirst();
        for (GenPackage generated : model.getGenPackages()) {
            stopOnError(Diagnostician.INSTANCE.validate(generated.getEcorePackage()));
        }
        model.reconcile();
        return model;
    }

    /** Shows each feature's documentation as its help text, and leaves icons to the workbench. */
    private static void prepareForEditing(GenPackage generated) {
        for (GenClass type : generated.getGenClasses()) {
            type.setImage(false);
            for (GenFeature feature : type.getGenFeatures()) {
                String documentation = EcoreUtil.getDocumentation(feature.getEcoreFeature());
                if (documentation != null) {
                    feature.setPropertyDescription(documentation.strip().replaceAll("\\s+", " "));
                }
            }
        }
    }

    private static void stopOnError(Diagnostic outcome) {
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            print(outcome, "");
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic, String indent) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            Throwable cause = diagnostic.getException();
            System.err.println(indent + diagnostic.getMessage() + (cause == null ? "" : ": " + cause));
            diagnostic.getChildren().forEach(child -> print(child, indent + "  "));
        }
    }
}
