<template>
  <h1>Settings</h1>
</template>
