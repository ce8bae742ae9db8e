const nextJest = require('next/jest');

module.exports = nextJest({ dir: './' })({ testEnvironment: 'jsdom', roots: ['app'] });
