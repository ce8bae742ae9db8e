// Mounts the component that the URL names.
import { createElement, Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const query = new URLSearchParams(location.search);
const module = await import(/* @vite-ignore */ query.get('module'));
const Mode = query.get('strict') === 'true' ? StrictMode : Fragment;
const app = createElement(module[query.get('component')]);
createRoot(document.getElementById('root')).render(createElement(Mode, null, app));
