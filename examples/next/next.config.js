/** @type {import('next').NextConfig} */
export default {
  reactCompiler: true,
  // Otherwise Next takes the checkout above, which has a lock file, for the project.
  turbopack: { root: import.meta.dirname },
};
