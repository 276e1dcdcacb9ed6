// The same line serves in a project that has installed the package.
module.exports = require('tetra-ss-conformance/cucumber');
