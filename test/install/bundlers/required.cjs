module.exports = {
  core: require('cueline'),
  compat: require('cueline/compat'),
  react: require('cueline/react'),
  inspector: require('cueline/inspector'),
};
