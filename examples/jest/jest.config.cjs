module.exports = { testEnvironment: 'jsdom', setupFiles: ['softgl/jsdom'] };
