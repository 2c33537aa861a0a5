export default { test: { environment: 'happy-dom', setupFiles: ['softgl/happy-dom'] } };
