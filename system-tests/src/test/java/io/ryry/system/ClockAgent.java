package io.ryry.system;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.time.Instant;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** A Java agent that moves the clocks of the services and of Kafka, so that stored samples never grow old. */
public final class ClockAgent implements ClassFileTransformer {
    private static final String KAFKA_CLOCK = "org/apache/kafka/common/utils/SystemTime";

    private final long offsetMillis;

    private ClockAgent(long offsetMillis) {
        this.offsetMillis = offsetMillis;
    }

    /** Writes the agent's jar, and returns the JVM flag with which it is now {@code time}. */
    static String flag(Path folder, Instant time) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.CLASS_PATH, location(ClockAgent.class) + " " + location(ClassReader.class));
        main.putValue("Premain-Class", ClockAgent.class.getName());
        Path jar = folder.resolve("clock-agent.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return "-javaagent:" + jar + "=" + (time.toEpochMilli() - System.currentTimeMillis());
    }

    /** Prints the flag for a folder and a time. */
    public static void main(String[] args) throws IOException {
        System.out.println(flag(Path.of(args[0]), Instant.parse(args[1])));
    }

    public static void premain(String offsetMillis, Instrumentation jvm) {
        jvm.addTransformer(new ClockAgent(Long.parseLong(offsetMillis)));
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] code) {
        boolean kafka = KAFKA_CLOCK.equals(name);
        if (!kafka && (name == null || !name.startsWith("io/ryry/") || name.startsWith("io/ryry/system/"))) {
            return null;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String method, String type, String generic, String[] thrown) {
                return new AddOffset(super.visitMethod(access, method, type, generic, thrown));
            }
        };
        new ClassReader(code).accept(methods, 0);
        return writer.toByteArray();
    }

    private static String location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().toString();
    }

    private final class AddOffset extends MethodVisitor {
        AddOffset(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
            if (owner.equals("java/lang/System") && name.equals("currentTimeMillis")) {
                visitLdcInsn(offsetMillis);
                visitInsn(Opcodes.LADD);
            } else if (owner.equals("java/time/Clock") && name.equals("systemUTC")) {
                visitLdcInsn(offsetMillis);
                call("java/time/Duration", "ofMillis", "(J)Ljava/time/Duration;");
                call(owner, "offset", "(Ljava/time/Clock;Ljava/time/Duration;)Ljava/time/Clock;");
            }
        }

        private void call(String owner, String name, String type) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, type, false);
        }
    }
}
