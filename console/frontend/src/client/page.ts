/** What the server put on the page: `<body data-center="slug" data-user="login">`. */
export const slug = document.body.dataset.center ?? "";
export const user = document.body.dataset.user ?? "";

/** A storage key for this person at this center, since positions are shared between shifts. */
export const ownKey = (name: string): string => `${slug}:${user}:${name}`;
