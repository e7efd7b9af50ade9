"""Root finders and linear algebra. They know nothing of specs."""
