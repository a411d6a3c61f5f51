import static jdk.internal.org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static jdk.internal.org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import jdk.internal.org.objectweb.asm.ClassReader;
import jdk.internal.org.objectweb.asm.ClassWriter;
import jdk.internal.org.objectweb.asm.tree.ClassNode;

/**
 * Writes the released-api.jar of each built library that is named: its public and protected signatures, with no code.
 * The build compares the library with it. Run it through libs/renew-api.
 */
public final class ApiStubs {
    /** Public only for the services' sake; docs/architecture.md lists them. */
    private static final Pattern INTERNAL = Pattern.compile("io/ryry/(input/(DiskSpace|Hosts|TimeWords)|service/"
            + "(QueryReader|BodyReader|Problems|OpenApiRoutes|StationWatch|Meters|TopicReader))");

    public static void main(String[] libraries) throws IOException {
        for (String library : libraries) {
            Map<String, ClassNode> types = read(Path.of(library, "target/classes"));
            try (var jar = new ZipOutputStream(Files.newOutputStream(Path.of(library, "released-api.jar")))) {
                for (ClassNode type : types.values()) {
                    if (isApi(type, types)) {
                        write(type, jar);
                    }
                }
            }
        }
    }

    private static Map<String, ClassNode> read(Path classes) throws IOException {
        Map<String, ClassNode> types = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
                types.put(type.name, type);
            }
        }
        return types;
    }

    /** A public type inside a hidden one is hidden too. */
    private static boolean isApi(ClassNode type, Map<String, ClassNode> types) {
        int nested = type.name.lastIndexOf('$');
        return !isHidden(type.access)
                && !INTERNAL.matcher(type.name).matches()
                && (nested < 0 || isApi(types.get(type.name.substring(0, nested)), types));
    }

    private static boolean isHidden(int access) {
        return (access & (ACC_PUBLIC | ACC_PROTECTED)) == 0;
    }

    private static void write(ClassNode type, ZipOutputStream jar) throws IOException {
        type.fields.removeIf(field -> isHidden(field.access));
        type.methods.removeIf(method -> isHidden(method.access));
        ClassWriter stub = new ClassWriter(0);
        type.accept(stub);
        ZipEntry entry = new ZipEntry(type.name + ".class");
        // The same API gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        jar.putNextEntry(entry);
        jar.write(stub.toByteArray());
    }
}
