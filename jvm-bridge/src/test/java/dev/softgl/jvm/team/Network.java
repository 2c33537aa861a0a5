package dev.softgl.jvm.team;

import dev.softgl.jvm.engine.BytecodeEngine;
import dev.softgl.jvm.engine.WordMemory;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.render.Device;
import dev.softgl.worker.team.Port;
import dev.softgl.worker.team.RenderClient;
import dev.softgl.worker.team.RenderServer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** A page's thread and its workers, each with a memory of its own. A message moves only when a test lets it. */
final class Network {
    final RenderClient client;
    /** What each turn takes on a worker's clock. */
    double millisOfTurn = 1;

    long bytesToPage;
    long bytesBetweenWorkers;
    long bytesFromPage;
    /** The worker that sent each message to the page. */
    final List<Integer> answerers = new ArrayList<>();

    private final List<Worker> workers;
    private final End page;
    private final End[] ends = new End[Port.PAGE + 1];
    private final RenderServer[] servers = new RenderServer[Port.PAGE];
    /** By 16 * sender + recipient. */
    private final Map<Integer, Queue<Message>> lines = new TreeMap<>();

    private final Set<Integer> sessions = new HashSet<>();
    private double clock;

    /** A thread's memory and kernels, which outlive a network since compiling is most of a test's time. */
    record Worker(WordMemory memory, Heap heap, Device device) {
        static Worker create() {
            return create(Integer.MAX_VALUE);
        }

        /** One with room for messages, and for no picture. */
        static Worker starved() {
            return create(256 << 10);
        }

        private static Worker create(int mostBytes) {
            WordMemory memory = new WordMemory();
            InvocationHandler bounded =
                    (proxy, method, arguments) -> method.getName().equals("reserve") && (int) arguments[0] > mostBytes
                            ? false
                            : method.invoke(memory, arguments);
            Memory view = mostBytes == Integer.MAX_VALUE
                    ? memory
                    : (Memory) Proxy.newProxyInstance(
                            Memory.class.getClassLoader(), new Class<?>[] {Memory.class}, bounded);
            Heap heap = new Heap(view, 0);
            return new Worker(memory, heap, new Device(heap, new BytecodeEngine(memory)));
        }
    }

    /** Without parts, it closes its session. */
    private record Message(int session, Queue<ByteBuffer> parts) {}

    Network(WordMemory pageMemory, Heap pageHeap, List<Worker> workers) {
        this.workers = workers;
        page = new End(Port.PAGE, pageMemory);
        client = new RenderClient(pageHeap, page);
        for (int worker = 0; worker < workers.size(); worker++) {
            start(worker);
        }
    }

    /** Delivers the first message of any line, and returns whether there was one. */
    boolean deliverOne(Random random) {
        lines.values().removeIf(Queue::isEmpty);
        if (lines.isEmpty()) {
            return false;
        }
        int line = new ArrayList<>(lines.keySet()).get(random.nextInt(lines.size()));
        int sender = line / 16;
        int recipient = line % 16;
        Message message = lines.get(line).remove();
        if (message.parts == null) {
            servers[recipient].close(message.session);
        } else if (ends[recipient].accept(message, sender)) {
            if (recipient == Port.PAGE) {
                client.receive(message.session, sender);
            } else {
                servers[recipient].receive(message.session);
            }
        }
        return true;
    }

    /** Ends a worker, with the messages on their way to and from it, and tells the page. */
    void kill(int worker, boolean othersMayStart) {
        sessions.forEach(servers[worker]::close);
        lines.keySet().removeIf(line -> line / 16 == worker || line % 16 == worker);
        start(worker);
        client.lose(worker, othersMayStart);
    }

    /** Those that have been sent anything. */
    Set<Integer> workersUsed() {
        return page.recipients;
    }

    int sessionsOpened() {
        return sessions.size();
    }

    private void start(int number) {
        Worker worker = workers.get(number);
        End end = new End(number, worker.memory);
        servers[number] = new RenderServer(worker.heap, worker.device, end, number, () -> clock += millisOfTurn);
    }

    private final class End implements Port {
        private final int thread;
        private final WordMemory memory;
        private final Map<Integer, Queue<Message>> waiting = new HashMap<>();
        private final Map<Integer, Message> taken = new HashMap<>();
        private final Set<Integer> closed = new HashSet<>();
        private final Set<Integer> recipients = new HashSet<>();
        private final List<byte[]> outgoing = new ArrayList<>();

        End(int thread, WordMemory memory) {
            this.thread = thread;
            this.memory = memory;
            ends[thread] = this;
        }

        boolean accept(Message message, int sender) {
            return !closed.contains(message.session)
                    && waiting.computeIfAbsent(16 * message.session + sender, key -> new ArrayDeque<>())
                            .add(message);
        }

        @Override
        public void write(int address, int length) {
            if (length <= 0) {
                throw new AssertionError("an empty part");
            }
            byte[] part = new byte[length];
            memory.read(address, ByteBuffer.wrap(part));
            outgoing.add(part);
        }

        @Override
        public void discard() {
            outgoing.clear();
        }

        @Override
        public void send(int session, int to) {
            sessions.add(session);
            for (int recipient = 0; recipient <= PAGE; recipient++) {
                if ((to >> recipient & 1) != 0) {
                    Queue<ByteBuffer> parts = new ArrayDeque<>();
                    outgoing.forEach(part -> parts.add(ByteBuffer.wrap(part)));
                    count(
                            recipient,
                            outgoing.stream().mapToLong(part -> part.length).sum());
                    post(recipient, new Message(session, parts));
                }
            }
            discard();
        }

        @Override
        public void close(int session, int members) {
            closed.add(session);
            waiting.keySet().removeIf(key -> key / 16 == session);
            taken.keySet().removeIf(key -> key / 16 == session);
            for (int worker = 0; worker < PAGE; worker++) {
                if ((members >> worker & 1) != 0) {
                    post(worker, new Message(session, null));
                }
            }
        }

        @Override
        public boolean take(int session, int sender) {
            if (nextLength(session, sender) != 0) {
                throw new AssertionError("a message was not read to its end");
            }
            Message next = waiting.getOrDefault(16 * session + sender, new ArrayDeque<>())
                    .poll();
            taken.put(16 * session + sender, next);
            return next != null;
        }

        @Override
        public int nextLength(int session, int sender) {
            Message message = taken.get(16 * session + sender);
            return message == null || message.parts.isEmpty()
                    ? 0
                    : message.parts.peek().remaining();
        }

        @Override
        public void read(int session, int sender, int address) {
            memory.write(address, taken.get(16 * session + sender).parts.remove());
        }

        private void count(int recipient, long bytes) {
            recipients.add(recipient);
            if (recipient == PAGE) {
                answerers.add(thread);
            }
            bytesFromPage += thread == PAGE ? bytes : 0;
            bytesToPage += recipient == PAGE ? bytes : 0;
            bytesBetweenWorkers += thread != PAGE && recipient != PAGE ? bytes : 0;
        }

        private void post(int recipient, Message message) {
            lines.computeIfAbsent(16 * thread + recipient, key -> new ArrayDeque<>())
                    .add(message);
        }
    }
}
